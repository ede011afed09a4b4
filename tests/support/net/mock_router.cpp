#include "tests/support/net/mock_router.h"

#include <netinet/in.h>
#include <poll.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace dotwire::test {
namespace {

constexpr u32 ssdp_group = 0xEFFF'FFFA;
constexpr u16 http_port = 5000;
bool in_private_network = false;

int listen_at(int type, u32 ip, u16 port) {
    const int descriptor = in_private_network ? socket(AF_INET, type | SOCK_CLOEXEC, 0) : -1;
    const int yes = 1;
    setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    const sockaddr_in address{AF_INET, htons(port), {htonl(ip)}, {}};
    if (bind(descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
        throw std::runtime_error("the mock router cannot listen");
    }
    listen(descriptor, 8);
    return descriptor;
}

// Sends back what `answer` makes of a datagram and its sender's IP, unless that is empty.
void answer_datagram(int descriptor, const auto& answer) {
    std::string request(2048, '\0');
    sockaddr_in from{};
    socklen_t size = sizeof from;
    request.resize(std::max<ssize_t>(0, recvfrom(descriptor, request.data(), request.size(), 0,
                                                 reinterpret_cast<sockaddr*>(&from), &size)));
    if (const std::string reply = answer(request, ntohl(from.sin_addr.s_addr)); !reply.empty()) {
        sendto(descriptor, reply.data(), reply.size(), 0, reinterpret_cast<sockaddr*>(&from), size);
    }
}

std::string big_endian(u32 value, int bytes) {
    std::string text;
    while (bytes-- > 0) {
        text += static_cast<char>(value >> 8 * bytes);
    }
    return text;
}

QString element(const QString& xml, const QString& name) {
    return xml.section('<' + name + '>', 1).section('<', 0, 0);
}

}  // namespace

void enter_private_home_network() {
    const uid_t user = getuid();
    if (unshare(CLONE_NEWUSER | CLONE_NEWNET) != 0) {
        return;
    }
    std::ofstream("/proc/self/uid_map") << "0 " << user << " 1";
    // One interface has both addresses, this computer's first. Its other end leads nowhere.
    in_private_network =
        std::system(
            "PATH=$PATH:/usr/sbin; ip link set lo up && ip link add name home type veth peer name far && "
            "ip address add 192.168.77.2/24 dev home && ip address add 192.168.77.1/24 dev home && "
            "ip link set far up && ip link set home up && ip route add default via 192.168.77.1 && "
            "ip route replace table local local 192.168.77.1 dev home src 192.168.77.2 && "
            "until ip link show home | grep -q 'state UP'; do sleep 0.1; done") == 0;
}

bool in_private_home_network() {
    return in_private_network;
}

MockRouter::MockRouter(RouterHabits habits)
    : habits_(std::move(habits)),
      nat_pmp_(habits_.nat_pmp ? listen_at(SOCK_DGRAM, router_ip, 5351) : -1),
      ssdp_(listen_at(SOCK_DGRAM, INADDR_ANY, 1900)),
      http_(listen_at(SOCK_STREAM, INADDR_ANY, http_port)) {
    const ip_mreq membership{{htonl(ssdp_group)}, {htonl(home_ip)}};
    setsockopt(ssdp_, IPPROTO_IP, IP_ADD_MEMBERSHIP, &membership, sizeof membership);
    thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

MockRouter::~MockRouter() {
    thread_ = {};
    unanswered_.insert(unanswered_.end(), {nat_pmp_, ssdp_, http_});
    std::ranges::for_each(unanswered_, close);
}

std::map<u16, std::string> MockRouter::forwarded() const {
    const std::scoped_lock lock(mutex_);
    return forwarded_;
}

void MockRouter::run(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        std::array watched{pollfd{nat_pmp_, POLLIN, 0}, pollfd{ssdp_, POLLIN, 0}, pollfd{http_, POLLIN, 0}};
        poll(watched.data(), watched.size(), 20);
        const std::scoped_lock lock(mutex_);
        if (watched[0].revents != 0) {
            answer_datagram(
                nat_pmp_, [this](const std::string& request, u32 ip) { return answer_nat_pmp(request, ip); });
        }
        if (watched[1].revents != 0) {
            answer_datagram(ssdp_,
                            [this](const std::string& /*search*/, u32 /*ip*/) { return answer_search(); });
        }
        if (watched[2].revents != 0) {
            serve_http();
        }
    }
}

// RFC 6886.
std::string MockRouter::answer_nat_pmp(const std::string& request, u32 client) {
    constexpr u32 not_authorized = 2;
    const auto port_at = [&](int place) {
        return static_cast<u16>(static_cast<u8>(request[place]) << 8 | static_cast<u8>(request[place + 1]));
    };
    const bool maps = request.size() == 12;
    const std::string header = big_endian(maps ? 129 : 128, 2) +
                               big_endian(maps && habits_.refuses ? not_authorized : 0, 2) + big_endian(1, 4);
    if (!maps) {
        return header + big_endian(net::parse_ip(habits_.public_ip).value_or(0), 4);
    }
    const std::string target = net::Address{client, port_at(4)}.text();
    const bool closes = request.ends_with(big_endian(0, 4));
    const u16 public_port = port_at(6) == habits_.taken_port && !closes ? 9999 : port_at(6);
    std::erase_if(forwarded_, [&](const auto& each) { return each.second == target; });
    if (!closes && !habits_.refuses) {
        ++requests_to_open_;
        forwarded_[public_port] = target;
    }
    return header + request.substr(4, 2) + big_endian(public_port, 2) +
           big_endian(closes ? 0 : habits_.nat_pmp_lease_seconds, 4);
}

std::string MockRouter::answer_search() const {
    return !habits_.upnp ? ""
                         : "HTTP/1.1 200 OK\r\nST: "
                           "urn:schemas-upnp-org:device:InternetGatewayDevice:1\r\nUSN: uuid:1\r\n"
                           "LOCATION: http://" +
                               habits_.description_server + ":5000/root.xml\r\n\r\n";
}

void MockRouter::serve_http() {
    const int client = accept4(http_, nullptr, nullptr, SOCK_CLOEXEC);
    QString request;
    while (!request.contains(request.startsWith("GET") ? "\r\n\r\n" : "</s:Envelope>")) {
        std::array<char, 4096> part{};
        const ssize_t size = read(client, part.data(), part.size());
        if (size <= 0) {
            break;
        }
        request += QString::fromLatin1(part.data(), size);
    }
    ++connections_;
    misdirected_requests_ += request.contains("Host: 192.168.77.1:") ? 0 : 1;
    if (habits_.hangs) {
        unanswered_.push_back(client);
        return;
    }
    const QString body = answer_http(request);
    const QByteArray reply = QString("HTTP/1.1 %1\r\nContent-Length: %2\r\n\r\n%3")
                                 .arg(body.contains("errorCode") ? "500 Error" : "200 OK")
                                 .arg(body.size())
                                 .arg(body)
                                 .toLatin1();
    send(client, reply.data(), reply.size(), MSG_NOSIGNAL);
    close(client);
}

QString MockRouter::answer_http(const QString& request) {
    if (request.startsWith("GET")) {
        return QString(
                   "<root><device><serviceList><service><serviceType>urn:schemas-upnp-org:service:"
                   "WANIPConnection:1"
                   "</serviceType><controlURL>http://%1:5000/control</controlURL></service></serviceList></"
                   "device></root>")
            .arg(habits_.control_server.c_str());
    }
    if (request.contains("#GetExternalIPAddress")) {
        return QString("<r><NewExternalIPAddress>%1</NewExternalIPAddress></r>")
            .arg(habits_.public_ip.c_str());
    }
    if (request.contains("#DeletePortMapping")) {
        forwarded_.erase(element(request, "NewExternalPort").toUShort());
    } else if (const int error = add_mapping(request); error != 0) {
        return QString("<r><errorCode>%1</errorCode></r>").arg(error);
    }
    return "<r></r>";
}

// Returns UPnP's error code.
int MockRouter::add_mapping(const QString& request) {
    const u16 port = element(request, "NewExternalPort").toUShort();
    if (habits_.refuses || element(request, "NewProtocol") != "UDP") {
        return 606;
    }
    if (habits_.only_permanent_leases && element(request, "NewLeaseDuration") != "0") {
        return 725;
    }
    if (port == habits_.taken_port) {
        return 718;
    }
    ++requests_to_open_;
    forwarded_[port] =
        (element(request, "NewInternalClient") + ':' + element(request, "NewInternalPort")).toStdString();
    return 0;
}

}  // namespace dotwire::test
