# frozen_string_literal: true

require_relative "../templates/fragment"

module ScopedCss
  module Rails
    # `cache do … end`: what is written carries its own CSS, marked.
    module FragmentCaching
      # For views and components.
      module View
        private

        def fragment_for(...)
          state = Delivery::ViewState.of(self)
          Templates::Fragment.read(super, state, state.writers.writer&.passed)
        end

        def write_fragment_for(...)
          return super unless Support::Html.format?(@current_template.try(:format))

          Templates::Fragment.new(self).record { super }
        end
      end

      # For controllers and mailers. The view hands them the fragment, however it was captured.
      module Store
        def write_fragment(key, content, *options)
          fragment = Templates::Fragment.current if Delivery::Ledger.current&.storing?
          super(key, fragment ? fragment.seal(content.to_str.html_safe) : content, *options)
        end
      end
    end
  end
end
