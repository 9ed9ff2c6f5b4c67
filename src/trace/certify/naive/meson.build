library_sources += files('counting.c', 'elements.c', 'residues.c', 'towers.c')
