#include "surface/z_buffer.hpp"

#include "geometry/fractions.hpp"

namespace rasterscope {

DepthScene::DepthScene(const std::vector<Vec3>& vertices, std::optional<int> stored_bits, bool smaller_wins)
    : bits(stored_bits), smaller_is_nearer(smaller_wins), top_level(std::ldexp(1, bits.value_or(0)) - 1),
      least_z(vertices.front().z), greatest_z(least_z) {
    for (std::size_t i = 0; i + 2 < vertices.size(); i += 3) {
        const FixedTriangle outline(Corners{vertices[i], vertices[i + 1], vertices[i + 2]});
        const Vec3 z{vertices[i].z, vertices[i + 1].z, vertices[i + 2].z};
        triangles.push_back({outline,
                             EdgeFunctions<Wide>(outline),
                             z,
                             {typed_number(z[0]), typed_number(z[1]), typed_number(z[2])}});
        least_z = std::min({least_z, z[0], z[1], z[2]});
        greatest_z = std::max({greatest_z, z[0], z[1], z[2]});
    }
    doubt_ = 1e-14 * std::max(std::abs(least_z), std::abs(greatest_z));
}

Rational DepthScene::z_at(std::size_t triangle, Point pixel) const {
    const Triangle& one = triangles[triangle];
    const auto [e0, e1, e2] = one.functions.at(pixel);
    return (Rational(e0, 1) * one.z[0] + Rational(e1, 1) * one.z[1] + Rational(e2, 1) * one.z[2]) /
           Rational(one.functions.twice_area, 1);
}

Rational DepthScene::scaled(const Rational& z) const {
    const Rational least = typed_number(least_z);
    return least_z == greatest_z
               ? 0
               : (z - least) * static_cast<Coord>(top_level) / (typed_number(greatest_z) - least);
}

double DepthScene::stored_at(std::size_t triangle, Point pixel) const {
    const Triangle& one = triangles[triangle];
    const auto [e0, e1, e2] = one.functions.at(pixel);
    const double z = glm::dot(Vec3(e0, e1, e2), one.rough_z) / static_cast<double>(one.functions.twice_area);
    if (!bits || least_z == greatest_z)
        return bits ? 0 : z;
    const double levels_to_a_unit = top_level / (greatest_z - least_z);
    const double level = (z - least_z) * levels_to_a_unit;
    if (std::abs(level - std::floor(level) - 0.5) > 4 * doubt_ * levels_to_a_unit)
        return std::round(level);
    return static_cast<double>((scaled(z_at(triangle, pixel)) + Rational(1, 2)).floor());
}

double DepthScene::nearness(double stored) const {
    if (!bits && least_z == greatest_z)
        return 1;
    const double part = bits ? stored / top_level : (stored - least_z) / (greatest_z - least_z);
    return smaller_is_nearer ? 1 - part : part;
}

bool DepthScene::is_nearer(const Cell& candidate, const Cell& held, Point pixel) const {
    if (bits || std::abs(candidate.stored - held.stored) > doubt_)
        return is_in_front(candidate.stored, held.stored);
    return is_in_front(z_at(*candidate.owner, pixel), z_at(*held.owner, pixel));
}

Color DepthDisplay::gray_of(const DepthScene& scene, double stored) const {
    if (plane)
        return (static_cast<Coord>(stored) >> *plane & 1) != 0 ? white : black;
    const auto level =
        static_cast<std::uint8_t>(std::clamp<Coord>(round_half_up(255 * scene.nearness(stored)), 0, 255));
    return {level, level, level};
}

Color DepthDisplay::color_of(std::uint32_t triangle) {
    // Neighbours in this list differ in lightness too, so that a gray buffer tells them apart.
    constexpr std::array<std::uint32_t, 6> colors{0xe69f00, 0x2b6fd6, 0x8fe0b0, 0xb8386e, 0xf0e442, 0x00795a};
    return unpacked(colors.at(triangle % colors.size()));
}

} // namespace rasterscope
