// What stands before every look, a user's too. docs/picture.md describes it, so names never change.
uniform sampler2D picture;
uniform vec2 picture_size;
uniform vec2 output_size;
uniform vec3 paper;
uniform int frame;

vec3 pixel(vec2 position) {
    return texelFetch(picture, ivec2(clamp(floor(position), vec2(0.0), picture_size - 1.0)), 0).rgb;
}

// Mixes two pixels only where their edge runs through a pixel of the output.
vec3 sharp_pixel(vec2 position) {
    vec2 edge = floor(position + 0.5);
    vec2 across = clamp((position - edge) * output_size / picture_size, -0.5, 0.5);
    return texture(picture, (edge + across) / picture_size).rgb;
}

vec4 look(vec2 position);

in vec2 dotwire_place;
out vec4 dotwire_color;

void main() {
    dotwire_color = look(dotwire_place * picture_size);
}
