if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${QBQO_WERROR}>:/WX>)
else()
    # Aggregates here give every member a default, so leaving some out is deliberate.
    add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${QBQO_WERROR}>:-Werror>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlaps inside std::string that cannot happen (GCC bug 105329).
    add_compile_options(-Wno-restrict)
endif()

if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
endif()

if(QBQO_SANITIZE OR QBQO_FUZZERS)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_options(-UNDEBUG) # Assertions stay on, whatever the build type.
    add_compile_definitions(_GLIBCXX_ASSERTIONS QBQO_SANITIZED)
    add_link_options(-fsanitize=address,undefined)
endif()

if(QBQO_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that it has already read it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# Compiles each folder of a target as one unit. Qt's headers are most of the work for the compiler and for
# clang-tidy, and this reads them once a folder. So names in unnamed namespaces must differ within a folder.
function(compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(folder ${source} DIRECTORY)
        get_filename_component(folder ${folder} NAME)
        # Highway's kernels include themselves, and the macros of windows.h would reach the files that follow.
        file(STRINGS ${source} stands_alone REGEX "HWY_TARGET_INCLUDE|<windows\\.h>")
        if(NOT stands_alone)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
        endif()
    endforeach()
endfunction()
