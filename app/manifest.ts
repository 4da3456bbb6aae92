import type { MetadataRoute } from "next";

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: "Lotline",
    short_name: "Lotline",
    start_url: "/",
    display: "standalone",
    background_color: "#f4f5f7",
    theme_color: "#ffffff",
    icons: [192, 512].map((size) => ({
      src: `/icons/icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
    })),
  };
}
