# frozen_string_literal: true

# Prints a page with the given style in two views, and the path of the library that scoped it.
require "erb"
require "scoped_css"

# A view that needs no gem, since nothing else is installed.
class View
  include ScopedCss::Helper

  template = "<% css, styles = scoped_css do %>#{ARGV.fetch(0)}<% end %>" \
             "<p <%= splat_attributes({ id: 'x' }, styles[:a]) %>></p><%= css %>"
  ERB.new(template, eoutvar: "@buffer").def_method(self, "render")

  def capture
    outer = @buffer
    @buffer = +""
    yield
    @buffer
  ensure
    @buffer = outer
  end
end

print View.new.render, View.new.render, " ", $LOADED_FEATURES.grep(/scoped_css\.(so|bundle)/).first
