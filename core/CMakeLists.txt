find_package(FLINT REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(M4RI REQUIRED)
pkg_check_modules(HWY REQUIRED IMPORTED_TARGET GLOBAL libhwy)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

if(QBQO_STATIC_CORE)
    add_library(qbqo_core STATIC ${sources})
else()
    # Shared, so that programs built against it need none of its dependencies' headers.
    add_library(qbqo_core SHARED ${sources})
endif()
add_library(qbqo::core ALIAS qbqo_core)
set_target_properties(qbqo_core PROPERTIES
    OUTPUT_NAME qbqo
    EXPORT_NAME core
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    WINDOWS_EXPORT_ALL_SYMBOLS ON)
compile_by_folder(qbqo_core)
# The tests work the engine hard, so it is optimized even in builds that choose no optimization.
target_compile_options(qbqo_core PRIVATE $<$<CONFIG:None>:-O1>)
target_compile_features(qbqo_core PUBLIC cxx_std_20)
target_compile_options(qbqo_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_include_directories(qbqo_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(qbqo_core PRIVATE FLINT::FLINT M4RI::M4RI PkgConfig::HWY Threads::Threads)

if(QBQO_STATIC_CORE)
    return()
endif()
install(TARGETS qbqo_core EXPORT qbqoTargets)
# A header is private unless it is listed here. One that was released stays.
foreach(header
        qbqo
        construction/apply construction/column_step construction/construction construction/permutations
        construction/product construction/recipe construction/recipe_edits construction/rectangle construction/shape
        construction/cost construction/cut construction/known matrix/inversion rounds/find_rounds
        construction/uniform diffusion/branch_number diffusion/likely diffusion/trail
        field/field field/notation field/parse field/polynomial field/standard_polynomials field/working
        formats/decode formats/judge formats/read_matrix formats/write_matrix
        matrix/bit_matrix matrix/orthogonality matrix/picture matrix/quasi_binary matrix/shade_pyramid matrix/stripes
        matrix/differences measures/matrix_measures measures/running_mean
        support/errors support/memory support/parallel support/progress support/text
        weights/counts weights/ensemble weights/law weights/laws)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${header}.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/qbqo/${folder})
endforeach()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(qbqoConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/qbqo)
install(EXPORT qbqoTargets NAMESPACE qbqo:: DESTINATION ${package_dir})
install(FILES ${PROJECT_SOURCE_DIR}/cmake/qbqoConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/qbqoConfigVersion.cmake
    DESTINATION ${package_dir})
