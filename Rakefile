# frozen_string_literal: true

# The tasks are in rakelib/, one file a concern.
task default: :test
