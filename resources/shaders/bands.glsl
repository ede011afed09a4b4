// For the looks that draw a pattern in each pixel. ui/video/cells.cpp has the same sums.
float scale() {
    return output_size.x / picture_size.x;
}

float band_up_to(float x, float from, float to) {
    return floor(x) * (to - from) + clamp(fract(x), from, to);
}

// How much of the output's pixel at x lies in a band that each of the picture's pixels has.
float band(float x, float from, float to) {
    float reach = 0.5 / scale();
    return (band_up_to(x + reach, from, to) - band_up_to(x - reach, from, to)) * scale();
}

// The same for the gap after each pixel.
float gap(float x) {
    return band(x, 1.0 - max(1.0, floor(scale() / 7.0 + 0.5)) / scale(), 1.0);
}
