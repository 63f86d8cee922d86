# frozen_string_literal: true

module ScopedCss
  module Transform
    # What a tool made of one `<style>`. `before` and `after` are what it added around all the CSS of that
    # call, such as Tailwind's `@property` rules. The stylesheet has those once.
    Result = Struct.new(:text, :before, :after)
  end
end
