# frozen_string_literal: true

RSpec.describe "a block for an object with render_in" do
  include Marks

  around { |example| with_settings(scoping: :attribute) { example.run } }

  it "keeps its arity, and gets an array and keywords as Ruby would give them", :no_rbs do
    stub_const("Asker", Class.new do
      def render_in(_view, &block) = [block.arity, block.dup.arity, yield([1, 2], size: 3), yield([4, 5], 6)].join(" ")
    end)
    views(page: "<style scoped>b{top:0}</style><%= render(Asker.new) { |row, index, size: 0| [row.size, index, size].join('-') } %>")
    expect(readable(html(:page))).to eq("2 2 2--3 2-6-0")
  end
end
