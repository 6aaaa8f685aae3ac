find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)

# Further arguments go into the test's environment. Any warning of Qt's about painting fails it.
function(set_suite_properties name)
    set(environment QT_QPA_PLATFORM=offscreen QTEST_FUNCTION_TIMEOUT=1400000 ${ARGN}
        LSAN_OPTIONS=print_suppressions=0:suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp)
    set_tests_properties(${name} PROPERTIES TIMEOUT 1500 ENVIRONMENT "${environment}"
        FAIL_REGULAR_EXPRESSION "QWARN[^\n]*([Pp]aint|QBackingStore)")
endfunction()

# One executable for each folder, and one CTest test for each *_test.cpp in it.
function(add_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE ${ARGN})
    target_precompile_headers(${folder}_tests PRIVATE <QtTest>)
    compile_by_folder(${folder}_tests)
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${folder}/${name} COMMAND ${folder}_tests ${name})
        set_suite_properties(${folder}/${name})
    endforeach()
endfunction()

add_library(test_support STATIC support/support.cpp support/suites.cpp)
target_link_libraries(test_support PUBLIC qbqo::core Qt6::Test)
if(WIN32 AND CMAKE_CROSSCOMPILING)
    set(drive Z:) # Where Wine shows this machine's files.
endif()
target_compile_definitions(test_support PRIVATE QBQO_SOURCE_DIR="${drive}${PROJECT_SOURCE_DIR}")
add_tests(core test_support PkgConfig::HWY)
target_sources(core_tests PRIVATE support/core_main.cpp)

if(QBQO_PROGRAM)
    add_library(window_support STATIC support/driver.cpp support/process.cpp support/shells.cpp
        support/window_main.cpp)
    target_link_libraries(window_support PUBLIC test_support qbqo_window)
    target_compile_definitions(window_support PRIVATE QBQO_PROGRAM="$<TARGET_FILE:qbqo>")
    set_target_properties(window_support PROPERTIES UNITY_BUILD ON)
    add_dependencies(window_support qbqo)

    add_tests(ui window_support)
    # At a fractional scale Qt repaints in other ways.
    add_test(NAME ui/monkey_test_at_125 COMMAND ui_tests monkey_test thePictureAlwaysEndsAsTheRecipeSays
        comparedPanelsAreAlwaysTheSingleMatrices)
    add_test(NAME ui/compared_pages_test_at_125 COMMAND ui_tests compared_pages_test turningPagesWhileWorkRunsIsSafe)
    set_suite_properties(ui/monkey_test_at_125 QT_SCALE_FACTOR=1.25 QBQO_MONKEY_SEED=125)
    set_suite_properties(ui/compared_pages_test_at_125 QT_SCALE_FACTOR=1.25)
    if(UNIX) # These need a shell and other programs. QBQO_PROGRAM points them at a build for Windows.
        find_package(GIF REQUIRED)
        add_tests(cli window_support GIF::GIF)
    endif()
endif()
