source_root = include_directories('.')

gmp = dependency('gmp')
cjson = dependency('libcjson', include_type: 'system')
library_dependencies = [gmp, cjson, compiler.find_library('unistring'), compiler.find_library('m', required: false)]
program_dependencies = []

embed = executable('embed', 'tools/embed.c', native: true)
library_sources = [custom_target('templates',
  input: template_files,
  output: 'embedded_templates.c',
  command: [embed, '@OUTPUT@', 'templates/', '@INPUT@'],
)]
program_sources = []

# A folder includes headers only from those above it in this list.
subdir('base')
subdir('algebra')
subdir('input')
subdir('trace')
subdir('engine')
subdir('document')
subdir('narrate')
subdir('render')
subdir('tutor')
subdir('cli')

core = static_library('core', library_sources,
  include_directories: source_root,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
)
core_dependency = declare_dependency(link_with: core, include_directories: source_root, dependencies: library_dependencies)

commands = static_library('commands', program_sources, dependencies: [core_dependency, program_dependencies])
commands_dependency = declare_dependency(link_with: commands, dependencies: [core_dependency, program_dependencies])
