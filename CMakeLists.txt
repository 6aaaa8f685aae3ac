cmake_minimum_required(VERSION 3.21)
project(qbqo VERSION 1.1.0 LANGUAGES CXX
    DESCRIPTION "Visualizer for quasi-binary, quasi-orthogonal matrices over finite fields")

option(QBQO_PROGRAM "Build the program, and not just the core library" ON)
option(QBQO_TESTS "Build the tests" ON)
option(QBQO_BENCHMARKS "Build the benchmarks" OFF)
option(QBQO_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(QBQO_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(QBQO_WERROR "Treat warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(CompilerSettings)

add_subdirectory(core)
if(QBQO_PROGRAM)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Charts OPTIONAL_COMPONENTS DBus)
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
