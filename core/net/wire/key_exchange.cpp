#include "core/net/wire/key_exchange.h"

#include <fmt/core.h>
#include <sodium.h>

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

void start_sodium() {
    if (sodium_init() < 0) {
        throw std::runtime_error("libsodium cannot start");
    }
}

// Only the last part may vary in length.
template <std::size_t Size>
std::array<u8, Size> hash_of(std::initializer_list<std::span<const u8>> parts) {
    start_sodium();
    crypto_generichash_state state;
    crypto_generichash_init(&state, nullptr, 0, Size);
    for (const std::span<const u8> part : parts) {
        crypto_generichash_update(&state, part.data(), part.size());
    }
    std::array<u8, Size> hash{};
    crypto_generichash_final(&state, hash.data(), Size);
    return hash;
}

}  // namespace

std::string make_join_code() {
    start_sodium();
    return fmt::format("{:08}", randombytes_uniform(100'000'000));
}

Block random_block() {
    start_sodium();
    Block block{};
    randombytes_buf(block.data(), block.size());
    return block;
}

Block digest_of(std::span<const u8> bytes) {
    return hash_of<sizeof(Block)>({bytes});
}

bool same_secret(std::span<const u8> claimed, const Block& secret) {
    return claimed.size() == secret.size() &&
           sodium_memcmp(claimed.data(), secret.data(), secret.size()) == 0;
}

KeyExchange::KeyExchange(Role role, std::string_view code, const Block& salt) : role_(role), salt_(salt) {
    const auto hash =
        hash_of<crypto_core_ristretto255_HASHBYTES>({bytes_of("Dotwire generator"), salt, bytes_of(code)});
    Block generator{};
    crypto_core_ristretto255_from_hash(generator.data(), hash.data());
    crypto_core_ristretto255_scalar_random(scalar_.data());
    if (crypto_scalarmult_ristretto255(share_.data(), scalar_.data(), generator.data()) != 0) {
        throw std::runtime_error("the code hashes to the group's identity");
    }
}

std::optional<Keys> KeyExchange::finish(const Block& partner_share) const {
    Block common{};
    if (crypto_scalarmult_ristretto255(common.data(), scalar_.data(), partner_share.data()) != 0) {
        return std::nullopt;
    }
    const bool hosting = role_ == Role::Host;
    const auto derive = [&](std::string_view purpose, bool hosts) {
        return hash_of<sizeof(Block)>({salt_, common, hosting ? share_ : partner_share,
                                       hosting ? partner_share : share_, bytes_of(hosts ? "H" : "G"),
                                       bytes_of(purpose)});
    };
    return Keys{derive("proof", hosting), derive("proof", !hosting), derive("packets", hosting),
                derive("packets", !hosting), Ticket{derive("name", true), derive("ticket", true)}};
}

}  // namespace dotwire::net
