vec4 look(vec2 position) {
    vec2 line = vec2(band(position.x, 1.0 - 1.0 / scale(), 1.0), band(position.y, 1.0 - 1.0 / scale(), 1.0));
    vec2 light = 1.0 - 0.22 * line;
    return vec4(sharp_pixel(position) * light.x * light.y, 1.0);
}
