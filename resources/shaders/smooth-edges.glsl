// ui/video/cells.cpp explains the rules.
bool alike(vec3 a, vec3 b) {
    return dot(abs(a - b), vec3(255.0)) < 40.5;
}

bool darker(vec3 a, vec3 b) {
    return dot(a - b, vec3(3.0, 6.0, 1.0) * 255.0) < -0.5;
}

vec3 cut_corner(vec3 color, vec2 position, vec2 way) {
    vec3 own = pixel(position);
    vec3 beside = pixel(position + vec2(way.x, 0.0));
    vec3 above = pixel(position + vec2(0.0, way.y));
    if (!alike(beside, above) || alike(own, beside)) {
        return color;
    }
    vec3 along = pixel(position + vec2(-way.x, way.y));
    vec3 down = pixel(position + vec2(way.x, -way.y));
    bool runs_along = alike(along, above);
    bool runs_down = alike(down, beside);
    if (alike(own, pixel(position + way)) ? darker(own, beside) || (alike(own, along) && alike(own, down))
                                          : runs_along && runs_down) {
        return color;
    }
    bool wide = runs_along && !runs_down && alike(own, pixel(position - vec2(way.x, 0.0)));
    bool tall = runs_down && !runs_along && alike(own, pixel(position - vec2(0.0, way.y)));
    vec2 slope = vec2(wide ? 1.0 : 2.0, tall ? 1.0 : 2.0);
    vec2 from_corner = 0.5 - (fract(position) - 0.5) * way;
    return mix(color, beside, clamp(0.5 + (1.0 - dot(from_corner, slope)) / length(slope) * scale(), 0.0, 1.0));
}

vec4 look(vec2 position) {
    vec3 color = sharp_pixel(position);
    for (int corner = 0; corner < 4; ++corner) {
        color = cut_corner(color, position, vec2(corner & 1, corner >> 1) * 2.0 - 1.0);
    }
    return vec4(color, 1.0);
}
