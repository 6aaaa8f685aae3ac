# Fails the build where a file includes one of a later layer, or knows widgets outside the window.
# Run as: cmake -DROOT=<source folder> -P CheckLayers.cmake
cmake_minimum_required(VERSION 3.21)

# Each folder may include itself and those before it. The core's own folders are one layer.
set(layers
    core
    ui/model
    ui/system
    ui/compare
    ui/scene
    ui/views
    ui/views/matrices
    ui/views/weights
    ui/views/rounds
    ui/views/field
    ui/views/diffusion
    ui/views/comparison
    ui/document
    ui/formats
    ui/teaching
    ui/window/widgets
    ui/window/sidebar
    ui/window/pages
    ui/window/dialogs
    ui/window/teaching
    ui/window
    app)

function(find_layer file result)
    cmake_path(GET file PARENT_PATH folder)
    string(REGEX REPLACE "^core/.*" core folder "${folder}")
    list(FIND layers "${folder}" index)
    set(${result} ${index} PARENT_SCOPE)
endfunction()

function(check_file file)
    find_layer(${file} own_layer)
    if(own_layer EQUAL -1)
        message(SEND_ERROR "${file} lies in a folder that cmake/CheckLayers.cmake does not list.")
        return()
    endif()

    cmake_path(GET file PARENT_PATH folder)
    file(STRINGS ${ROOT}/${file} lines REGEX "^#include ")
    foreach(line IN LISTS lines)
        if(line MATCHES "<QtWidgets" AND NOT file MATCHES "^ui/window/")
            message(SEND_ERROR "${file} includes widgets, which only ui/window may know.")
        elseif(line MATCHES "\"(.+)\"")
            set(header ${CMAKE_MATCH_1})
            if(EXISTS ${ROOT}/${folder}/${header})
                cmake_path(SET header NORMALIZE ${folder}/${header})
            endif()
            find_layer(${header} header_layer)
            if(header_layer GREATER own_layer)
                message(SEND_ERROR "${file} includes ${header}, which belongs to a later layer.")
            endif()
        endif()
    endforeach()
endfunction()

foreach(top app core ui)
    file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/${top}/*.h ${ROOT}/${top}/*.cpp)
    foreach(file IN LISTS files)
        check_file(${file})
    endforeach()
endforeach()
