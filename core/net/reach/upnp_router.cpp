#include <miniupnpc/miniupnpc.h>
#include <miniupnpc/upnpcommands.h>

#include <array>

#include "core/net/reach/router.h"

namespace dotwire::net {
namespace {

// Errors of AddPortMapping.
constexpr int conflict_in_mapping_entry = 718;
constexpr int only_permanent_leases_supported = 725;

class UpnpRouter final : public Router {
public:
    explicit UpnpRouter(u32 own_ip) : own_ip_(ip_text(own_ip)) {}
    ~UpnpRouter() override { FreeUPNPUrls(&urls_); }
    UpnpRouter(const UpnpRouter&) = delete;
    UpnpRouter& operator=(const UpnpRouter&) = delete;

    // A device must not be able to have this computer send requests to a third.
    bool answers_at(const char* description_url, const LocalNetwork& network) {
        const std::optional<u32> server = server_of(description_url);
        if (!server || !network.contains(*server) ||
            UPNP_GetIGDFromUrl(description_url, &urls_, &description_, nullptr, 0) != 1 ||
            urls_.controlURL == nullptr || server_of(urls_.controlURL) != server) {
            return false;
        }
        std::array<char, 40> ip{};
        const int result = UPNP_GetExternalIPAddress(urls_.controlURL, service(), ip.data());
        public_ip_ = parse_ip(ip.data()).value_or(0);
        return result == UPNPCOMMAND_SUCCESS;
    }

    u32 public_ip() const override { return public_ip_; }

    std::optional<Lease> open(u16 own_port, Lease wanted) override {
        // Another computer in this home may have the port.
        constexpr int most_ports_tried = 4;
        for (int tried = 0; tried < most_ports_tried && wanted.public_port != 0;
             ++tried, ++wanted.public_port) {
            int result = add_mapping(own_port, wanted);
            if (result == only_permanent_leases_supported) {
                result = add_mapping(own_port, {wanted.public_port, {}});
            }
            if (result != conflict_in_mapping_entry) {
                return result == UPNPCOMMAND_SUCCESS ? std::optional(wanted) : std::nullopt;
            }
        }
        return std::nullopt;
    }

    void close(u16 /*own_port*/, u16 public_port) override {
        UPNP_DeletePortMapping(urls_.controlURL, service(), std::to_string(public_port).c_str(), "UDP",
                               nullptr);
    }

private:
    const char* service() const { return description_.first.servicetype; }

    int add_mapping(u16 own_port, Lease lease) const {
        return UPNP_AddPortMapping(urls_.controlURL, service(), std::to_string(lease.public_port).c_str(),
                                   std::to_string(own_port).c_str(), own_ip_.c_str(), "Dotwire", "UDP",
                                   nullptr, std::to_string(lease.time.count()).c_str());
    }

    std::string own_ip_;
    UPNPUrls urls_{};
    IGDdatas description_{};
    u32 public_ip_ = 0;
};

}  // namespace

std::optional<u32> server_of(std::string_view url) {
    constexpr std::string_view http = "http://";
    if (!url.starts_with(http)) {
        return std::nullopt;
    }
    url.remove_prefix(http.size());
    return parse_ip(url.substr(0, url.find_first_of(":/")));
}

std::unique_ptr<Router> find_upnp_router(const LocalNetwork& network) {
    constexpr int search_ms = 2000;
    constexpr int hops = 2;
    // With no name for its socket, minissdpd is not asked: it knows of other networks too.
    const std::unique_ptr<UPNPDev, void (*)(UPNPDev*)> devices(
        upnpDiscover(search_ms, ip_text(network.address).c_str(), "", UPNP_LOCAL_PORT_ANY, 0, hops, nullptr),
        freeUPNPDevlist);
    for (const UPNPDev* device = devices.get(); device != nullptr; device = device->pNext) {
        if (auto router = std::make_unique<UpnpRouter>(network.address);
            router->answers_at(device->descURL, network)) {
            return router;
        }
    }
    return nullptr;
}

}  // namespace dotwire::net
