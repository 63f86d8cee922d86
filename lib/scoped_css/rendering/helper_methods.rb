# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Makes the methods of a helper that has CSS run as that helper, wherever they are called. A helper with
    # no CSS is left as it is.
    module HelperMethods
      # One helper's file. `modules` are those that it defines and that have not been wrapped yet.
      Helper = Struct.new(:file, :modules, :plan, :scoping)

      @helpers = {}
      @seen = ObjectSpace::WeakMap.new
      @lock = Mutex.new

      class << self
        # Records each of `modules` and their ancestors that is defined in a helper folder, and wraps those with CSS.
        def note(modules)
          unseen = modules.flat_map(&:ancestors).uniq.reject { _1.is_a?(Class) || _1.frozen? || @seen.key?(_1) }
          return if unseen.empty?

          folders = Compile::HelperFiles.roots.map { "#{_1}/" }
          @lock.synchronize { unseen.each { note_one(_1, folders) } }
        end

        # Rails reloads no code when a CSS file is added, so in development each request looks for new ones.
        def refresh = @lock.synchronize { @helpers.each_value { wrap(_1) } }

        def from_outside?(_receiver, file) = Render.running&.writer&.origin != file

        # Yields the arguments, the keywords and the block for the wrapped method.
        def call(receiver, file, arguments, keywords, block, &run)
          PublicMethods.leave_out_omitted(arguments, keywords)
          plan = plan_of(@helpers.fetch(file)) if from_outside?(receiver, file)
          render = Render.running
          return yield arguments, keywords, block if !plan || render&.writer&.plan&.is_markup == false
          return as_helper(render, plan, receiver, [arguments, keywords], block, &run) if render&.writer

          # No template is running, so a controller or a job has called the helper. The response that gets the HTML
          # finds the CSS from the marks.
          render = Render.new(Assembly.current)
          render.stamping(Writer.new(Plan::NONE)) do
            as_helper(render, plan, receiver, [arguments, keywords], block, &run)
          end
        end

        private

        def note_one(helper, folders)
          file = file_of(helper) unless @seen.key?(helper)
          @seen[helper] = helper
          return unless file&.start_with?(*folders)

          # A module of the same name is from before the code was reloaded.
          others = @helpers[file]&.modules&.reject { _1.name == helper.name }
          wrap(@helpers[file] = Helper.new(file, [*others, helper]))
        end

        # The file that defines the module's methods. The place of its constant would not do, since several files may
        # reopen one namespace.
        def file_of(helper)
          name = helper.instance_methods(false).first || helper.private_instance_methods(false).first
          helper.instance_method(name).source_location&.first if name
        end

        def wrap(helper)
          return if helper.modules.empty? || !File.file?(helper.file) || !Compile::HelperFiles.styled?(helper.file)

          helper.modules.slice!(0..).each do |owner|
            names = owner.instance_methods(false) + owner.private_instance_methods(false)
            methods = names.grep_v(/\?\z|\Ainitialize\z/).map { owner.instance_method(_1) }
            PublicMethods.define_all(owner, methods, "HelperMethods", "self, #{helper.file.dump}.freeze")
          end
        end

        # Nil if the helper has no CSS now.
        def plan_of(helper)
          return Support::Memo.once([:helper, helper.file]) { make_plan(helper) } if Support::Environment.reloading?
          return helper.plan if helper.scoping == CONFIGURATION.scoping

          helper.plan = make_plan(helper)
          helper.scoping = CONFIGURATION.scoping
          helper.plan
        end

        def make_plan(helper)
          css_files = Compile::CssFiles.of_helper(Assembly.current.compiler, helper, helper.file)
          Plan.new(:partial, Plan::EMPTY, css_files:, origin: helper.file) if css_files
        end

        def as_helper(render, plan, receiver, values, block, &run)
          own = Writer.new(plan)
          host = receiver.respond_to?(:scoped_css_buffer, true) ? receiver : Renderables::Host.new(receiver)
          render.sheets.logging(own) { JointWriter.new(own, render.writer).call(render, host, values, block, &run) }
        end
      end
    end
  end
end
