# frozen_string_literal: true

module ScopedCss
  module Rails
    # `cache do … end`: what is written carries its own CSS, marked.
    module FragmentCaching
      # For views and components.
      module View
        private

        def fragment_for(...)
          Delivery::ViewState.of(self).ledger.include_stored(super)
        end

        def write_fragment_for(...)
          return super unless Support::Html.format?(@current_template.try(:format))

          Delivery::ViewState.of(self).storing { super }
        end
      end

      # For controllers and mailers. The view hands them the fragment, however it was captured.
      module Store
        def write_fragment(key, content, *options)
          ledger = Delivery::Ledger.current
          super(key, ledger&.storing? ? ledger.seal(content.to_str) : content, *options)
        end
      end
    end
  end
end
