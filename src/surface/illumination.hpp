#pragma once

#include "trace/trace.hpp"
#include "transform/space.hpp"

namespace rasterscope {

/// Phong's illumination equation: I = ka·Ia + Il·(kd·(N·L) + ks·(R·V)ⁿ), with unit vectors that point away
/// from the surface. A light that is not above the surface adds nothing, and nor does an R·V below 0.
struct Lighting {
    Vec3 light{0, 0, 1};
    Vec3 viewer{0, 0, 1};
    double ka = 0;
    double kd = 1;
    double ks = 0;
    double shininess = 1;
    double ambient_light = 1;
    double source = 1;

    /// L, mirrored in the normal.
    Vec3 reflected(const Vec3& normal) const { return 2 * cosine(normal, light) * normal - light; }

    double ambient() const { return ka * ambient_light; }
    double diffuse(const Vec3& normal) const { return source * kd * std::max(cosine(normal, light), 0.0); }
    double specular(const Vec3& normal) const {
        if (ks == 0 || cosine(normal, light) <= 0)
            return 0;
        return source * ks * power(std::max(cosine(reflected(normal), viewer), 0.0), shininess);
    }
    double intensity(const Vec3& normal) const { return ambient() + diffuse(normal) + specular(normal); }

    /// A small whole exponent, which is the usual one, takes a few squarings.
    static double power(double base, double exponent) {
        if (exponent > 256 || !is_whole(exponent))
            return std::pow(base, exponent);
        double product = 1;
        for (auto bits = static_cast<unsigned>(exponent); bits != 0; bits /= 2, base *= base)
            product *= bits % 2 != 0 ? base : 1;
        return product;
    }

    /// Rounding must not tip a right angle to either side.
    static double cosine(const Vec3& a, const Vec3& b) {
        const double product = glm::dot(a, b);
        return std::abs(product) < 1e-15 ? 0 : product;
    }
};

/// For any vector but 0, however short.
Vec3 unit_vector(const Vec3& vector);

/// `color` at an intensity, which is cut off at 1.
inline Color lit(Color color, double intensity) {
    // A half is rounded up, even one that a sum of decimals has fallen just short of.
    const double halves = 2 * std::clamp(intensity, 0.0, 1.0) + 1e-13;
    const auto channel = [halves](std::uint8_t full) {
        return static_cast<std::uint8_t>((static_cast<int>(full * halves) + 1) / 2);
    };
    return {channel(color.red), channel(color.green), channel(color.blue)};
}

/// N, L, V and R, each `length` long, from `foot`.
Marks lighting_marks(const Vec3& normal, const Lighting& lighting, const Outlook& outlook, Vec2 foot,
                     double length);

/// The vectors are as they were given, of any length. The result is `intensity`.
Trace trace_illumination(const Vec3& normal, Lighting lighting, const Outlook& outlook, Vec2 foot,
                         double length);

} // namespace rasterscope
