# frozen_string_literal: true

# Shows which template has marked each element.
module Marks
  def mark(path) = "data-a#{Digest::SHA1.hexdigest("app/#{path}")[0, 10]}"

  # Without its CSS, and with each mark as the name of its file.
  def readable(output)
    files = TestApp::ROOT.glob("app/**/*.*").map { _1.relative_path_from(TestApp::ROOT.join("app")).to_s }
    names = files.to_h { |path| [mark(path), File.basename(path).sub(".html.erb", "")] }
    output.gsub(%r{<style.*?</style>}m, "").gsub(/data-a\h{10}/) { "@#{names.fetch(_1)}" }
  end
end
