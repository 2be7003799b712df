# What building and testing need, from conda-forge. tools/setup installs it where there is no apt-get.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx
  - meson
  - ninja
  - pkg-config
  - libboost-devel
  - doctest
  - nlohmann_json
  - libedit
  - utfcpp
  - tsl_robin_map
