vec4 look(vec2 position) {
    return texture(picture, position / picture_size);
}
