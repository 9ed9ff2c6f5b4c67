check = dependency('check', required: get_option('tests'))
if not check.found()
  subdir_done()
endif

test_arguments = [
  '-DPOTENCE_PROGRAM="@0@"'.format(potence.full_path()),
  '-DPOTENCE_SOURCE="@0@"'.format(meson.project_source_root()),
]
test_support = declare_dependency(
  link_with: static_library('support', 'support/lessons.c', 'support/main.c', 'support/mutation.c',
    'support/problems.c', 'support/prose.c', 'support/system.c', 'support/terminal.c',
    c_args: test_arguments, dependencies: [check, commands_dependency], build_by_default: false),
  include_directories: include_directories('.'),
  compile_args: test_arguments,
  dependencies: [check, commands_dependency],
)
test_environment = environment({'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1'})

# Each folder adds to this: the name of a test program, and its sources.
test_programs = {}
subdir('core')
subdir('factor')
subdir('sheets')
subdir('check')
subdir('marking')
subdir('replay')
subdir('speed')
subdir('fuzz')

test('library', executable('test-library', 'core/library_test.c', link_with: library, dependencies: test_support,
  build_by_default: false), depends: potence, env: test_environment)

python = import('python').find_installation(modules: ['jsonschema'], required: get_option('tests'))
if python.found()
  test('schema', python, args: [files('core/schema_test.py'), potence], timeout: 1800)
  test('messages', python, args: files('core/messages_test.py'))
endif

foreach name, sources : test_programs
  test(name, executable('test-' + name, sources, dependencies: test_support, build_by_default: false),
    depends: potence, env: test_environment, timeout: 1800)
endforeach
