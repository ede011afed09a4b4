vec4 look(vec2 position) {
    vec3 stripes = vec3(band(position.x, 0.0, 1.0 / 3.0), band(position.x, 1.0 / 3.0, 2.0 / 3.0),
                        band(position.x, 2.0 / 3.0, 1.0));
    vec3 light = (0.68 + 0.32 * stripes) * (1.0 - 0.3 * gap(position.y));
    return vec4(sharp_pixel(position) * light, 1.0);
}
