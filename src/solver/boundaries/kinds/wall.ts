import { z } from "zod";
import { defineKind } from "../condition";
import { TYPE, VELOCITY, velocityField, velocitySchema } from "../formulas";
import { RANK, ratesOf } from "../velocity-constraints";

export const wall = defineKind({
  schema: z
    .strictObject({
      type: z.literal("wall").meta(TYPE),
      velocity: velocitySchema.default([0, 0]).meta({ ...VELOCITY, description: "The wall's x and y velocity." }),
    })
    .meta({ title: "Wall", description: "The fluid sticks to it, unless it is given slip." }),
  condition(given, setting) {
    const velocity = velocityField(given.velocity, setting);
    const isAtRest = given.velocity.every((component) => Number(component) === 0);
    return {
      isSolid: true,
      isAtRest,
      velocity,
      impose(patch, velocities, { time }) {
        for (const { node, x, y } of patch.nodes)
          velocities.hold(node, velocity(x, y, time), isAtRest ? RANK.restingWall : RANK.movingWall);
        if (!isAtRest) velocities.carry(patch, ratesOf(patch, velocity, time));
      },
    };
  },
});
