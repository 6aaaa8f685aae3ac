# What qbqo needs from conda-forge. ./run.sh makes this environment by itself where it cannot use apt.
name: qbqo
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake>=3.21
  - ninja
  - pkg-config
  - qt6-main>=6.4
  - qt6-charts
  - libflint
  - m4ri
  - libhwy
  - qpdf
  - harfbuzz
  - libtiff
  - libdeflate
  - giflib
  - font-ttf-dejavu
  # The pkg-config files of qpdf and HarfBuzz name these.
  - zlib
  - glib
  - expat
  # The tests read every export back with these.
  - poppler
  - librsvg
  - libxml2
  - numpy
  - sympy
  - pillow
