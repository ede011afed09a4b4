find_package(hwy REQUIRED)

dotwire_floor(devices HOT TOGETHER apu)
# Only Highway's headers are used: see ppu/line_painter.cpp.
target_include_directories(dotwire_devices SYSTEM PRIVATE
    $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
