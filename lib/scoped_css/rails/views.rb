# frozen_string_literal: true

require_relative "../templates/plan"

module ScopedCss
  module Rails
    # Gives each view the ledger of what it renders for, and runs each template by its `Plan`.
    module Views
      # The keywords of `_run` in the versions of Rails that are known, with their defaults.
      KEYWORDS = { add_to_stack: true, has_strict_locals: false }.freeze

      # `_run` wraps every template, and passing its keywords by name saves it two hashes. So it is
      # written for the signature that this Rails has.
      def self.prepended(base)
        accepted, passed = keywords_of(base.instance_method(:_run))
        module_eval <<~RUBY, __FILE__, __LINE__ + 1 # rubocop:disable Style/DocumentDynamicEvalDefinition
          def _run(method, template, locals, buffer, #{accepted})
            plan = template.scoped_css_plan
            state = @_scoped_css || Delivery::ViewState.of(self)
            parent = Thread.current[Templates::Writer::CURRENT]
            if plan.is_plain && parent&.hosts_for == state
              return parent.host(plan.sheet, buffer) { super(method, template, locals, buffer, #{passed}) }
            end

            render = plan.render_for(self, buffer)
            render.run(state, parent, locals) do |target|
              next super(method, template, locals, target, #{passed}) unless block_given?

              super(method, template, locals, target, #{passed}) { |*names| render.borrow(parent) { yield(*names) } }
            end
          end
        RUBY
      end

      # As a signature and a call have them: "add_to_stack: true" and "add_to_stack:".
      private_class_method def self.keywords_of(method)
        names = method.parameters.filter_map { |kind, name| name if kind == :key }
        is_known = method.parameters.map(&:first) == [*[:req] * 4, *[:key] * names.size, :block]
        return ["**options"] * 2 unless is_known && names.any? && names.all? { KEYWORDS.key?(_1) }

        [names.map { "#{_1}: #{KEYWORDS[_1]}" }.join(", "), names.map { "#{_1}:" }.join(", ")]
      end

      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        ledger = Delivery::Ledger.current
        Delivery::ViewState.attach(self, ledger) if controller && ledger && !ledger.closed?
        super
      end
    end
  end
end
