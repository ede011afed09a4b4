// The band-limited step, worked out by the compiler so that every host has the same table.

#include <numbers>

#include "devices/apu/step_buffer.h"

namespace dotwire {
namespace {

// A sinc under a Kaiser window. At 48 kHz it is flat to 15 kHz and half down at 21 kHz, and whatever
// would fold back below 20 kHz is about 60 dB down.
constexpr double cutoff_per_sample = 0.44;
constexpr double kaiser_beta = 6.0;

constexpr double sine_of_turns(double turns) {
    const double angle = 2 * std::numbers::pi * (turns - static_cast<int>(turns));
    double term = angle;
    double sum = 0;
    for (int power = 1; power < 40; power += 2) {
        sum += term;
        term *= -angle * angle / ((power + 1) * (power + 2));
    }
    return sum;
}

// The Bessel function I0, of the square root of its argument.
constexpr double bessel_of_root(double square) {
    double term = 1;
    double sum = 0;
    for (int k = 1; k < 20; ++k) {
        sum += term;
        term *= square / (4 * k * k);
    }
    return sum;
}

constexpr double impulse(double sample, double half_width) {
    const double across = sample / half_width;
    return sine_of_turns(cutoff_per_sample * sample) / sample *
           bessel_of_root(kaiser_beta * kaiser_beta * (1 - across * across));
}

}  // namespace

constexpr StepBuffer::Kernels StepBuffer::design_kernels() {
    constexpr int phases = 1 << phase_bits;
    constexpr int points = (taps - 1) * phases;
    constexpr double half_width = (taps - 1) / 2.0;

    std::array<double, points + 1> step{};
    for (int point = 0; point < points; ++point) {
        step[point + 1] = step[point] + impulse((point + 0.5) / phases - half_width, half_width);
    }

    // Taps are differences of the rounded step, so each kernel settles at exactly the same height.
    Kernels table{};
    for (int phase = 0; phase < phases; ++phase) {
        int height = 0;
        for (std::size_t tap = 0; tap < taps; ++tap) {
            const int point = static_cast<int>(tap + 1) * phases - phase - 1;
            const double exact = step[point < points ? point : points] / step[points] * (1 << kernel_bits);
            const auto next = static_cast<int>(exact < 0 ? exact - 0.5 : exact + 0.5);
            table[phase][2 * tap] = table[phase][2 * tap + 1] = static_cast<i16>(next - height);
            height = next;
        }
    }
    return table;
}

alignas(64) constinit const StepBuffer::Kernels StepBuffer::kernels = design_kernels();

}  // namespace dotwire
