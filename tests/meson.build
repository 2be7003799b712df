doctest = dependency('doctest', include_type: 'system')

subdir('example')
subdir('fuzz')

places = [
  '-DSOURCE_DIR="@0@"'.format(meson.project_source_root()),
  '-DBUILD_DIR="@0@"'.format(meson.project_build_root()),
  '-DSANITIZED=@0@'.format(get_option('b_sanitize') != 'none'),
]
support = declare_dependency(
  compile_args: places,
  link_with: static_library(
    'support',
    files('main.cpp', 'support.cpp'),
    cpp_args: places,
    dependencies: [ladder, doctest],
    override_options: ['optimization=0'],
    build_by_default: false,
  ),
  dependencies: [ladder, doctest],
)

tests = executable(
  'f2dot_tests',
  files(
    'cli_test.cpp',
    'corpus_test.cpp',
    'course_test.cpp',
    'derivations_test.cpp',
    'docs_test.cpp',
    'engines_test.cpp',
    'errors_test.cpp',
    'files_test.cpp',
    'fuzz_test.cpp',
    'hierarchies.cpp',
    'hints_test.cpp',
    'imports_test.cpp',
    'inference_test.cpp',
    'library_test.cpp',
    'marking_test.cpp',
    'memory_test.cpp',
    'messages_test.cpp',
    'monitor_test.cpp',
    'ordinary_test.cpp',
    'planted_test.cpp',
    'playground_test.cpp',
    'pushback_test.cpp',
    'repl_test.cpp',
    'reports_test.cpp',
    'rule_checker_test.cpp',
    'rules_test.cpp',
    'scala_test.cpp',
    'schemas_test.cpp',
    'search_test.cpp',
    'semantics_test.cpp',
    'shallow_test.cpp',
    'sides_test.cpp',
    'sugar_test.cpp',
    'traits_test.cpp',
    'verified_line_test.cpp',
  ),
  dependencies: support,
  link_with: playground,
  override_options: ['optimization=0'],
  build_by_default: false,
)

test('f2dot', tests, depends: executables + [example], timeout: 900)

# CI runs only these under the sanitizers, and need not build the rest for that.
executable(
  'f2dot_playground_tests',
  files('playground_test.cpp', 'shallow_test.cpp'),
  dependencies: support,
  link_with: playground,
  override_options: ['optimization=0'],
  build_by_default: false,
)

# These need Coq, so `tools/certify --test` runs them.
executable(
  'f2dot_coq_tests',
  files('coq/coq.cpp', 'coq/export_test.cpp', 'coq/interpreter_test.cpp', 'coq/proof_test.cpp', 'coq/rules_test.cpp'),
  dependencies: [support, coq_export],
  override_options: ['optimization=0'],
  build_by_default: false,
)
