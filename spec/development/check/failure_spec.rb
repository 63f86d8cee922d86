# frozen_string_literal: true

RSpec.describe "a check whose question to the app fails" do
  let(:native) { ScopedCss.const_get(:Native) }
  let(:asked) { [] }

  def check(owners = [native::Usage.of_ruby("tag.b(class: 'a')")], &answer)
    app = Object.new
    log = asked
    %i[file_with defines? shadow_root? leads_nowhere?].each { |name| app.define_singleton_method(name) { |*| (log << name) && answer.call } }
    native.check(".b {} .c {} .d {}", { path: "_a.css", confine: :part, owners:, helpers: [] }, app)
  end

  it "raises the error, and asks no more" do
    expect { check { raise IOError } }.to raise_error(IOError)
    expect(asked.size).to eq(1)
  end

  it "lets a throw through, and asks no more" do
    expect([catch(:out) { check { throw :out, :thrown } }, asked.size]).to eq([:thrown, 1])
  end

  it "keeps its usages, although Ruby drops them while it is asked" do
    expected = check { nil }
    owners = [native::Usage.of_ruby("tag.b(class: 'a')")]
    expect(check(owners) { GC.start if owners.pop }).to eq(expected)
  end
end
