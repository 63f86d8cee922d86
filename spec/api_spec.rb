# frozen_string_literal: true

require "rbs"

RSpec.describe "the API", :no_rbs do
  def modules_in(namespace)
    ObjectSpace.each_object(Module).select { |it| Module.instance_method(:name).bind_call(it)&.match?(/\A#{namespace}(::|\z)/) }
  end

  def methods_of(mod) = mod.singleton_methods(false).map { ".#{_1}" } + mod.public_instance_methods(false).map { "##{_1}" }

  def signatures(*paths)
    loader = RBS::EnvironmentLoader.new
    loader.add(library: "set") if RUBY_VERSION < "3.2"
    paths.each { |path| loader.add(path: Pathname(Pages::PROJECT).join(path)) }
    RBS::DefinitionBuilder.new(env: RBS::Environment.from_loader(loader).resolve_type_names)
  end

  def undeclared(mod, builder)
    name = builder.env.class_decls.keys.find { |declared| declared.to_s == "::#{mod.name}" } or return [mod.name]
    declared = builder.build_singleton(name).methods.keys.map { ".#{_1}" } + builder.build_instance(name).methods.keys.map { "##{_1}" }
    (methods_of(mod) - declared).map { |method| "#{mod.name}#{method}" }
  end

  # Those of one signature's methods that neither the module nor an ancestor of it has.
  def missing(name, builder)
    mod = name.to_s.split("::").drop(1).reduce(Object) { |outer, inner| outer.const_get(inner, false) }
    { "." => [builder.build_singleton(name), mod.singleton_class], "#" => [builder.build_instance(name), mod] }.flat_map do |sign, (declared, real)|
      own = declared.methods.select { |_, method| method.defs.any? { _1.defined_in == name } }.keys
      own.reject { real.method_defined?(_1) || real.private_method_defined?(_1) }.map { "#{mod.name}#{sign}#{_1}" }
    end
  end

  # Files load when their constant is first used, and one that has not would go unseen.
  def load_every_file = Dir["#{Pages::PROJECT}/lib/{scoped_css,generators}/**/*.rb"].each { require _1 }

  let(:public_modules) { [ScopedCss, *ScopedCss.constants.map { ScopedCss.const_get(_1) }.grep(Module)] }

  it "is public only where sig/scoped_css.rbs says so" do
    builder = signatures("sig/scoped_css.rbs")
    expect(public_modules.flat_map { |mod| undeclared(mod, builder) }).to eq([])
  end

  it "loads and scopes without a warning" do
    output, status = Open3.capture2e(RbConfig.ruby, "-w", "-r", "#{Pages::PROJECT}/lib/scoped_css", "-e", 'ScopedCss.compile(".a{}")')
    expect([output, status.success?]).to eq(["", true])
  end

  it "renders a page without a warning of ours" do
    family
    layout("<%= scoped_css_tags %>")
    views(page: '<style scoped="attribute">.a{top:0}</style><% cache "a" do %><%= render "child", class: "a" %><% end %>')
    program = 'ScopedCss.configure { _1.stylesheet = true }; TestApp.layout = "page"; print TestApp.get("/page").body'
    page, warnings, = Open3.capture3({ "TEST_APP_ROOT" => TestApp::ROOT.to_s }, RbConfig.ruby, "-w", "-r", "#{__dir__}/support/app", "-e", program)
    expect(page).to include("/assets/scoped_css-")
    expect(warnings.lines.grep(%r{\A(#{Pages::PROJECT}/lib|#{TestApp::ROOT})/})).to eq([])
  end

  it "is all named in the docs" do
    docs = Dir["#{Pages::PROJECT}/{README.md,docs/*.md}"].map { File.read(_1) }.join
    names = public_modules.flat_map { |mod| [mod.name.delete_prefix("ScopedCss::"), *methods_of(mod).map { _1[1..] }] }
    expect(names.reject { |name| docs.include?(name) }).to eq([])
  end

  it "has a signature for each internal class and its public methods", :signatures do
    load_every_file
    builder = signatures("sig")
    internal = modules_in("ScopedCss").reject { |mod| mod < Struct || mod < Rails::Railtie }
    expect(internal.flat_map { |mod| undeclared(mod, builder) }).to eq([])
  end

  it "has no signature for a class or a method that does not exist", :signatures do
    load_every_file
    builder = signatures("sig")
    names = builder.env.class_decls.keys.select { _1.to_s.start_with?("::ScopedCss") }
    expect(names.flat_map { missing(_1, builder) }).to eq([])
  end
end
