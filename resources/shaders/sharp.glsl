vec4 look(vec2 position) {
    return vec4(sharp_pixel(position), 1.0);
}
