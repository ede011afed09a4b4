float darkness(vec3 color) {
    vec3 weights = vec3(0.3, 0.6, 0.1);
    return clamp(1.0 - dot(color, weights) / max(dot(paper, weights), 0.01), 0.0, 1.0);
}

// The crystal floats above a reflector, which shows in the gaps and catches each pixel's shadow.
vec4 look(vec2 position) {
    vec3 ink = sharp_pixel(position);
    float in_gap = 1.0 - (1.0 - gap(position.x)) * (1.0 - gap(position.y));
    vec3 caster = texture(picture, (position - 0.5) / picture_size).rgb;
    float shadow = max(0.0, darkness(caster) - darkness(ink));
    return vec4(mix(ink * 0.95, mix(ink, paper, 0.35), in_gap) * (1.0 - 0.35 * shadow), 1.0);
}
