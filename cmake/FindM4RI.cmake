# Not through pkg-config: the m4ri.pc of Debian 13 holds a literal @SIMD_CFLAGS@, which stops the compiler.
find_path(M4RI_INCLUDE_DIR m4ri/m4ri.h)
find_library(M4RI_LIBRARY m4ri)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(M4RI REQUIRED_VARS M4RI_LIBRARY M4RI_INCLUDE_DIR)

if(M4RI_FOUND AND NOT TARGET M4RI::M4RI)
    add_library(M4RI::M4RI UNKNOWN IMPORTED GLOBAL)
    set_target_properties(M4RI::M4RI PROPERTIES
        IMPORTED_LOCATION "${M4RI_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${M4RI_INCLUDE_DIR}")
endif()
