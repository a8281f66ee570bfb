// Kinds of characters, for lexicons and for hosts with no Unicode tables of their own.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/composition.h"

namespace troncon::engine {

// The bits of `Trait`, and these two.
uint16_t traits_of(uint32_t code);
constexpr uint16_t kOtherSymbol = 1 << 12;
constexpr uint16_t kUnprintable = 1 << 13;

std::vector<std::string_view> split_at(std::string_view text, char separator);

// Parted by any white space.
std::vector<std::string> words_of(std::string_view text);
// Empty parts are left out.
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

// In quotes, with what cannot be seen spelled out, for a message.
std::string in_quotes(std::string_view text);

}  // namespace troncon::engine
