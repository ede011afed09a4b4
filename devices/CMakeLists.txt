find_package(hwy REQUIRED)

dotwire_layer(devices)
target_link_libraries(dotwire_devices PRIVATE hwy::hwy)
