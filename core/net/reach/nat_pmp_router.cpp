#include <natpmp.h>

#include "core/net/reach/router.h"
#include "core/net/wire/enet_address.h"
#include "core/platform/wake_event.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

class NatPmpRouter final : public Router {
public:
    NatPmpRouter() : ready_(initnatpmp(&client_, 0, 0) == 0) { make_uninheritable(client_.s); }
    ~NatPmpRouter() override { closenatpmp(&client_); }
    NatPmpRouter(const NatPmpRouter&) = delete;
    NatPmpRouter& operator=(const NatPmpRouter&) = delete;

    // The router is the default gateway.
    bool answers_on(const LocalNetwork& network) {
        if (!ready_ || !network.contains(from_enet({client_.gateway, 0}).ip)) {
            return false;
        }
        sendpublicaddressrequest(&client_);
        const std::optional<natpmpresp_t> response = await(NATPMP_RESPTYPE_PUBLICADDRESS);
        public_ip_ = response ? from_enet({response->pnu.publicaddress.addr.s_addr, 0}).ip : 0;
        return response.has_value();
    }

    u32 public_ip() const override { return public_ip_; }

    std::optional<Lease> open(u16 own_port, Lease wanted) override {
        sendnewportmappingrequest(&client_, NATPMP_PROTOCOL_UDP, own_port, wanted.public_port,
                                  static_cast<u32>(wanted.time.count()));
        const std::optional<natpmpresp_t> response = await(NATPMP_RESPTYPE_UDPPORTMAPPING);
        if (!response) {
            return std::nullopt;
        }
        const auto& [port, public_port, lifetime] = response->pnu.newportmapping;
        if (port != own_port || public_port == 0 || lifetime == 0) {
            return std::nullopt;
        }
        return Lease{public_port, std::chrono::seconds(lifetime)};
    }

    void close(u16 own_port, u16 /*public_port*/) override { open(own_port, {0, 0s}); }

private:
    // The library would go on asking for two minutes.
    std::optional<natpmpresp_t> await(int type) {
        for (const auto deadline = HostClock::now() + 2s; HostClock::now() < deadline;) {
            wait_until_readable(client_.s, 50ms);
            natpmpresp_t response{};
            if (const int result = readnatpmpresponseorretry(&client_, &response);
                result != NATPMP_TRYAGAIN) {
                return result == 0 && response.type == type ? std::optional(response) : std::nullopt;
            }
        }
        return std::nullopt;
    }

    natpmp_t client_{};
    bool ready_;
    u32 public_ip_ = 0;
};

}  // namespace

std::unique_ptr<Router> find_nat_pmp_router(const LocalNetwork& network) {
    auto router = std::make_unique<NatPmpRouter>();
    return router->answers_on(network) ? std::move(router) : nullptr;
}

}  // namespace dotwire::net
