cmake_minimum_required(VERSION 3.21)
project(qbqo VERSION 1.3.0 LANGUAGES CXX
    DESCRIPTION "Visualizer for quasi-binary, quasi-orthogonal matrices over finite fields")

option(QBQO_PROGRAM "Build the program, and not just the core library" ON)
option(QBQO_QT_CHARTS "Show charts in Qt Charts, and not by qbqo's own painter" ON)
option(QBQO_STATIC_CORE "Link the core into the program, and install no library" OFF)
option(QBQO_TESTS "Build the tests" ON)
option(QBQO_BENCHMARKS "Build the benchmarks" OFF)
option(QBQO_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(QBQO_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(QBQO_WERROR "Treat warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(CompilerSettings)

file(GLOB_RECURSE layered_files CONFIGURE_DEPENDS app/*.h app/*.cpp core/*.h core/*.cpp ui/*.h ui/*.cpp)
add_custom_command(OUTPUT layers.checked
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMAND ${CMAKE_COMMAND} -E touch layers.checked
    DEPENDS cmake/CheckLayers.cmake ${layered_files}
    COMMENT "Checking the order of the layers"
    VERBATIM)
add_custom_target(check_layers DEPENDS layers.checked)

add_subdirectory(core)
add_dependencies(qbqo_core check_layers)
if(QBQO_PROGRAM)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets OPTIONAL_COMPONENTS DBus)
    if(QBQO_QT_CHARTS)
        find_package(Qt6 6.4 REQUIRED COMPONENTS Charts)
    endif()
    add_subdirectory(ui)
    add_subdirectory(app)
endif()

enable_testing()
if(QBQO_TESTS)
    add_subdirectory(tests)
endif()
if(QBQO_BENCHMARKS)
    add_subdirectory(tests/benchmarks)
endif()
if(QBQO_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()

include(Packaging)
