find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)

add_library(test_support STATIC support/support.cpp support/process.cpp)
target_link_libraries(test_support PUBLIC qbqo::core Qt6::Test)
target_compile_definitions(test_support PRIVATE
    QBQO_SOURCE_DIR="${PROJECT_SOURCE_DIR}" QBQO_PROGRAM="$<TARGET_FILE:qbqo>")
add_dependencies(test_support qbqo)

add_library(window_support STATIC support/driver.cpp)
target_link_libraries(window_support PUBLIC test_support qbqo_window)

# One executable for each *_test.cpp in a folder.
function(add_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        target_link_libraries(${name} PRIVATE ${ARGN})
        if(NOT first)
            set(first ${name})
            target_precompile_headers(${name} PRIVATE <QtTest>)
        else()
            target_precompile_headers(${name} REUSE_FROM ${first})
        endif()
        add_test(NAME ${folder}/${name} COMMAND ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 1500 ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;LSAN_OPTIONS=print_suppressions=0:suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp")
    endforeach()
endfunction()

find_package(GIF REQUIRED)
add_tests(core test_support PkgConfig::HWY)
add_tests(ui window_support)
add_tests(cli test_support qbqo_figures GIF::GIF)
