# frozen_string_literal: true

require "set"
require_relative "claim"
require_relative "mark"

module ScopedCss
  module Templates
    # A template or component at work, as the owner of what it writes. docs/architecture.md explains
    # how its elements are told from those of others.
    class Writer
      include Claim

      CURRENT = :scoped_css_writer
      # The files of the templates that may run with no writer of their own.
      PLAIN_PATHS = Set.new

      class << self
        def current = Thread.current[CURRENT]

        def as(writer)
          outer = Thread.current[CURRENT]
          Thread.current[CURRENT] = writer
          yield
        ensure
          Thread.current[CURRENT] = outer
        end
      end

      attr_reader :parent

      # Only a render has CSS files, or a view's state for which it prints the CSS that others leave.
      attr_reader :files, :prints_for

      # `path` is that of the file whose blocks are its own.
      def initialize(view, path)
        @view = view
        @path = path
      end

      # The view's state for which it runs plain templates as part of itself.
      def hosts_for = (@prints_for unless @marks)

      # `values` are the arguments that `parent` gave. They are read only if there is a mark to give.
      def start(parent, values)
        return unless (@parent = parent)

        @marks ||= NO_MARKS if parent.marks
        pass(parent.passed) if parent.passed
        arguments = Arguments.read(values, parent) if @marks
        receive(arguments) if arguments
      end

      # Says that `lender` gave us this block, wherever it was written.
      def lent(block, lender) = (@lenders ||= {}.compare_by_identity)[block] = lender

      # Runs the block, which captures `block`, as the writer that `block` belongs to.
      def capture(block, &)
        file, = block.source_location
        owner = @lenders.nil? && file == @path ? self : owner_of(block, file)
        equal?(owner) ? in_block(&) : borrow(owner, &)
      end

      # Runs the block as `lender`, and keeps its HTML the lender's. That gets its marks only when
      # ours does, since we might print it as text.
      def borrow(lender, &)
        return Writer.as(lender, &) unless @marks

        since = lender&.piece_count
        html = Writer.as(lender, &)
        disown(html, lender&.marked(html, since)) if html.is_a?(String)
        html
      end

      # For HTML that is made apart from this render, as in a cache. It is none of ours, but the
      # classes and HTML in `values` reach it.
      def include_apart(html, values = nil)
        return html unless @marks && html.is_a?(String)

        Writer.new(@view, nil).tap { _1.start(self, values) }.finish(html).tap { disown(_1) }
      end

      # Whether all elements of `html` are another's.
      def foreign?(html) = @marks&.any? && marked(html.html_safe).nil?

      # For HTML that a sanitizer has written anew, less the CSS of `sheets`.
      def rewritten(html, _sheets, is_foreign) = (disown(html) if is_foreign)

      protected

      def lent?(block) = @lenders&.key?(block)

      def lender_of(block) = @lenders[block]

      def wrote?(file) = file && @path == file

      private

      # A plain template has no writer of its own inside one that has no marks.
      def owner_of(block, file)
        writer = self
        until writer.nil? || writer.lent?(block) || writer.wrote?(file)
          return writer if writer.marks.nil? && PLAIN_PATHS.include?(file)

          writer = writer.parent
        end
        writer&.lent?(block) ? writer.lender_of(block) : writer || self
      end
    end
  end
end
