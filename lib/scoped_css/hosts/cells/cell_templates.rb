# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Cell::Templates`. Cells compile their templates without Action View, so none is ever rewritten.
    module CellTemplates
      private

      def create(folder, name, *)
        path = File.join(folder, name)
        if CONFIGURATION.scoping == :attribute && File.file?(path)
          calling = Rendering::Render.running&.writer&.plan&.code_files&.last
          Compile::OtherLanguages.errors_in_cell(Assembly.current.compiler, path, calling).first&.then { raise _1 }
        end
        super
      end
    end
  end
end
