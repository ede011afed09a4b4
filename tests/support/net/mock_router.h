#pragma once

#include <QString>
#include <atomic>
#include <map>
#include <mutex>
#include <thread>

#include "core/net/wire/address.h"

namespace dotwire::test {

// Moves this process into a network namespace of its own, if the system allows. That has a home network with
// this computer at `home_ip`, and nothing else. It is for a test's initMain(), before there is any other
// thread.
void enter_private_home_network();
bool in_private_home_network();

inline constexpr u32 home_ip = 0xC0A8'4D02;
inline constexpr u32 router_ip = 0xC0A8'4D01;

struct RouterHabits {
    bool nat_pmp = false;
    bool upnp = false;
    std::string public_ip = "203.0.113.7";
    bool refuses = false;
    // It takes UPnP's requests, and never answers them.
    bool hangs = false;
    bool only_permanent_leases = false;
    // Another computer has it.
    u16 taken_port = 0;
    u32 nat_pmp_lease_seconds = 600;
    // Where it sends a client for its description, and for requests.
    std::string description_server = "192.168.77.1";
    std::string control_server = "192.168.77.1";
};

// The router of that network, which cannot be made outside it.
class MockRouter {
public:
    explicit MockRouter(RouterHabits habits);
    ~MockRouter();

    // From each public port to an address at home.
    std::map<u16, std::string> forwarded() const;
    int requests_to_open() const { return requests_to_open_; }
    int connections() const { return connections_; }
    // Those that came over HTTP for any server but the router.
    int misdirected_requests() const { return misdirected_requests_; }

private:
    void run(const std::stop_token& stop);
    std::string answer_nat_pmp(const std::string& request, u32 client);
    std::string answer_search() const;
    void serve_http();
    QString answer_http(const QString& request);
    int add_mapping(const QString& request);

    RouterHabits habits_;
    int nat_pmp_;
    int ssdp_;
    int http_;
    std::vector<int> unanswered_;
    mutable std::mutex mutex_;
    std::map<u16, std::string> forwarded_;
    std::atomic<int> requests_to_open_ = 0;
    std::atomic<int> connections_ = 0;
    std::atomic<int> misdirected_requests_ = 0;
    std::jthread thread_;
};

}  // namespace dotwire::test
