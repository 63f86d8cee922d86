AllCops:
  TargetRubyVersion: 3.1
  NewCops: enable
  SuggestExtensions: false
  Exclude: ["node_modules/**/*", "pkg/**/*", "target/**/*", "fuzz/**/*", "tmp/**/*", "vendor/**/*"]

Style/StringLiterals:
  EnforcedStyle: double_quotes

Style/StringLiteralsInInterpolation:
  EnforcedStyle: double_quotes

# Ruby 3.3.0 rejects an anonymous block that is passed on from inside another block.
Naming/BlockForwarding:
  Enabled: false

# Specs hold templates and their results, which read best unbroken.
Layout/LineLength:
  Exclude: ["spec/**/*_spec.rb", "spec/support/random_page.rb"]

Metrics/BlockLength:
  Exclude: ["spec/**/*_spec.rb"]

Style/Documentation:
  AllowedConstants: [Bench, ScopedCss]

Metrics/AbcSize:
  Max: 25

Metrics/CyclomaticComplexity:
  Max: 9

Metrics/PerceivedComplexity:
  Max: 9

Metrics/MethodLength:
  Max: 12

Style/FormatStringToken:
  Exclude: ["spec/**/*"]
