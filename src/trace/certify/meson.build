library_sources += files(
)
subdir('factor')
subdir('sheets')
