find_package(FLINT REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(M4RI REQUIRED IMPORTED_TARGET GLOBAL m4ri)
pkg_check_modules(HWY REQUIRED IMPORTED_TARGET GLOBAL libhwy)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

# Shared, so that programs built against it need none of its dependencies' headers.
add_library(qbqo_core SHARED ${sources})
add_library(qbqo::core ALIAS qbqo_core)
set_target_properties(qbqo_core PROPERTIES
    OUTPUT_NAME qbqo
    EXPORT_NAME core
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(qbqo_core PUBLIC cxx_std_20)
target_compile_options(qbqo_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_include_directories(qbqo_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(qbqo_core PRIVATE FLINT::FLINT PkgConfig::M4RI PkgConfig::HWY Threads::Threads)

install(TARGETS qbqo_core EXPORT qbqoTargets)
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/qbqo
    FILES_MATCHING PATTERN "*.h"
    REGEX "/(flint_handles|order|spelling|kernels|freivalds|m4ri_matrix|twister|transitions|layouts|table)\\.h$" EXCLUDE)

include(CMakePackageConfigHelpers)
write_basic_package_version_file(qbqoConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/qbqo)
install(EXPORT qbqoTargets NAMESPACE qbqo:: DESTINATION ${package_dir})
install(FILES ${PROJECT_SOURCE_DIR}/cmake/qbqoConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/qbqoConfigVersion.cmake
    DESTINATION ${package_dir})
