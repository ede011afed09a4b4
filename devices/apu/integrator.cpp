#include "devices/apu/integrator.h"

#include <algorithm>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace dotwire {

// Each sum is made from the one two samples back, so that a vector can hold two samples that don't
// wait for each other. That changes the response only by a notch at half the sample rate.
void Integrator::run(const u32* differences, std::span<StereoSample> samples) {
    const auto next_sum = [this](u32 sum, const u32* difference) {
        return sum + difference[0] + difference[2] -
               static_cast<u32>(static_cast<i32>(sum) >> (leak_shift_ - 1));
    };
    const auto to_sample = [this](u32 sum) {
        return static_cast<i16>(std::clamp(static_cast<i32>(sum) >> scale_shift_, -0x8000, 0x7FFF));
    };
    for (std::size_t index = run_vectorised(differences, samples); index < samples.size(); ++index) {
        const u32* const left = differences + 2 * index;
        sums_ = {sums_[2], sums_[3], next_sum(sums_[0], left), next_sum(sums_[1], left + 1)};
        samples[index] = {to_sample(sums_[2]), to_sample(sums_[3])};
    }
}

#ifdef __SSE2__

// Every x86-64 has SSE2, and compilers don't find its saturating pack by themselves.
std::size_t Integrator::run_vectorised(const u32* differences, std::span<StereoSample> samples) {
    const auto load = [](const u32* values) {
        return _mm_loadu_si128(reinterpret_cast<const __m128i*>(values));
    };
    const __m128i leak_shift = _mm_cvtsi32_si128(leak_shift_ - 1);
    const __m128i scale_shift = _mm_cvtsi32_si128(scale_shift_);
    __m128i sums = load(sums_.data());
    const auto next_two = [&](std::size_t index) {
        const __m128i added = _mm_add_epi32(load(differences + 2 * index), load(differences + 2 * index + 2));
        sums = _mm_sub_epi32(_mm_add_epi32(sums, added), _mm_sra_epi32(sums, leak_shift));
        return _mm_sra_epi32(sums, scale_shift);
    };

    std::size_t index = 0;
    for (; index + 4 <= samples.size(); index += 4) {
        const __m128i first = next_two(index);
        const __m128i second = next_two(index + 2);
        _mm_storeu_si128(reinterpret_cast<__m128i*>(&samples[index]), _mm_packs_epi32(first, second));
    }
    _mm_storeu_si128(reinterpret_cast<__m128i*>(sums_.data()), sums);
    return index;
}

#else

std::size_t Integrator::run_vectorised(const u32* /*differences*/, std::span<StereoSample> /*samples*/) {
    return 0;
}

#endif

}  // namespace dotwire
