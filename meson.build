project(
  'f2dot',
  'cpp',
  version: '1.0.0',
  meson_version: '>=1.0.0',
  default_options: [
    'cpp_std=c++20',
    'optimization=2',
    'debug=false',
    'warning_level=2',
    'b_staticpic=false',
    'prefer_static=true',
    'unity=on',
    'unity_size=12',
  ],
)

# The list of rungs, each after those that it builds on.
rungs = [
  'stlc',
  'f',
  'fsub',
  'd',
  'dsub',
  'dsubbot',
  'dsubbotandor',
  'dsubbotandorrec',
  'dsubbotandorrecfix',
  'dsubbotandorrecfixmut',
  'dot',
  # The side rungs.
  'kernel',
  'dotmut',
  'wadlerfest',
]

cpp = meson.get_compiler('cpp')
is_for_browser = host_machine.system() == 'emscripten'
# Sections let the linker drop what a rung's library has and a higher rung does not use.
add_project_arguments('-ffunction-sections', '-fdata-sections', language: 'cpp')
# Boost's assertions would test each term for null in the engines' inner loops.
if get_option('assertions') or get_option('b_sanitize') != 'none'
  add_project_arguments('-D_GLIBCXX_ASSERTIONS', '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE', language: 'cpp')
else
  add_project_arguments('-DBOOST_DISABLE_ASSERTS', language: 'cpp')
endif
# See `with_alternative`.
add_project_arguments(cpp.get_supported_arguments('-fno-jump-tables', '-fno-tree-slp-vectorize'), language: 'cpp')
# GCC would spend a twentieth of the build on collecting its own garbage.
if cpp.get_id() == 'gcc'
  add_project_arguments('--param=ggc-min-heapsize=786432', language: 'cpp')
endif
add_project_link_arguments(cpp.get_supported_link_arguments('-Wl,--gc-sections'), language: 'cpp')
# Loading shared libraries would be most of a small program's time.
if not is_for_browser and get_option('prefer_static') and get_option('b_sanitize') == 'none'
  add_project_link_arguments(cpp.get_supported_link_arguments('-static-libstdc++', '-static-libgcc'), language: 'cpp')
endif

if is_for_browser
  # Only headers are needed, and the cross file says where they are.
  libraries = [declare_dependency(include_directories: include_directories('.'))]
else
  cpp.has_header('tsl/robin_map.h', required: true)
  cpp.has_header('utf8.h', required: true)
  # Meson does not apply `prefer_static` to Boost, and reports a static one as found where there is none. So it is tried.
  boost_wanted = {'version': '>=1.74', 'modules': ['context', 'program_options'], 'include_type': 'system'}
  boost = dependency('boost', static: get_option('prefer_static'), required: false, kwargs: boost_wanted)
  uses_boost = '''#include <boost/context/stack_traits.hpp>
    #include <boost/program_options/options_description.hpp>
    int main() { return boost::program_options::options_description().options().size() +
                        boost::context::stack_traits::page_size(); }'''
  if not boost.found() or not cpp.links(uses_boost, dependencies: boost, name: 'Boost as found')
    boost = dependency('boost', static: false, kwargs: boost_wanted)
  endif
  libraries = [
    declare_dependency(include_directories: include_directories('.')),
    boost,
    dependency('nlohmann_json', include_type: 'system'),
    dependency('libedit', include_type: 'system'),
  ]
endif

# In a rung's folder, a function that no header declares is a misspelt rule.
rules_are_declared = cpp.get_id() == 'gcc' ? '-Werror=missing-declarations' : '-Werror=missing-prototypes'

# For code that no long computation spends its time in. It compiles faster.
lightly_optimised = get_option('optimization') == '2' ? ['optimization=g'] : []

subdir('common')
subdir('calculi')
subdir('tools/web')
if is_for_browser
  subdir_done()
endif

coq_sources = files(
  'tools/f2dot/coq.cpp',
  'tools/f2dot/coq_facts.cpp',
  'tools/f2dot/coq_lemmas.cpp',
  'tools/f2dot/coq_syntax.cpp',
)
coq_export = declare_dependency(
  link_with: static_library('coq', coq_sources, dependencies: ladder, override_options: lightly_optimised),
  dependencies: ladder,
)

# The executables are defined here so that they land side by side in the build folder.
executables = []
foreach rung : rungs
  main = 'calculi' / rung / 'main.cpp'
  executables += executable('f2dot-' + rung, main, dependencies: [calculi[rung], placards], install: true)
endforeach
executables += executable(
  'f2dot',
  files(
    'tools/f2dot/choice.cpp',
    'tools/f2dot/compare.cpp',
    'tools/f2dot/files.cpp',
    'tools/f2dot/judgements.cpp',
    'tools/f2dot/main.cpp',
    'tools/f2dot/separate.cpp',
    'tools/f2dot/table.cpp',
    'tools/f2dot/test.cpp',
  ),
  dependencies: coq_export,
  override_options: lightly_optimised,
  install: true,
)
alias_target('programs', executables)

configure_file(
  input: 'tools/completion.bash',
  output: 'f2dot.bash',
  configuration: {'RUNGS': ' '.join(rungs)},
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
install_man('docs/f2dot.1')
# Bash and man look for a file of each command's name.
foreach rung : rungs
  install_symlink(
    'f2dot-' + rung,
    pointing_to: 'f2dot.bash',
    install_dir: get_option('datadir') / 'bash-completion' / 'completions',
  )
  install_symlink('f2dot-' + rung + '.1', pointing_to: 'f2dot.1', install_dir: get_option('mandir') / 'man1')
endforeach
install_subdir('corpus', install_dir: get_option('datadir') / 'f2dot')
install_subdir('tools/coq', install_dir: get_option('datadir') / 'f2dot')
install_subdir('docs', install_dir: get_option('datadir') / 'doc' / 'f2dot', strip_directory: true, exclude_files: 'f2dot.1')

if get_option('tests')
  subdir('tests')
endif
