out vec2 dotwire_place;

// One triangle that covers the viewport, whose top left is place (0, 0).
void main() {
    dotwire_place = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(dotwire_place.x * 2.0 - 1.0, 1.0 - dotwire_place.y * 2.0, 0.0, 1.0);
}
